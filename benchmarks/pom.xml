<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gridsieve</groupId>
    <artifactId>gridsieve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gridsieve-benchmarks</artifactId>
  <description>The paper's evaluation and experiments, the solver comparison, synthetic data and speed measurements.</description>

  <properties>
    <module.name>org.gridsieve.benchmarks</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-screening</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-scheduling</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-solver-highs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-screening</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-grid</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
