<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gridsieve</groupId>
    <artifactId>gridsieve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gridsieve-solver-tck</artifactId>
  <description>The conformance kit that every solver backend passes.</description>

  <properties>
    <module.name>org.gridsieve.solver.tck</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
