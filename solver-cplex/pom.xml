<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gridsieve</groupId>
    <artifactId>gridsieve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gridsieve-solver-cplex</artifactId>
  <description>The backend for the user's own CPLEX, which is loaded at run time.</description>

  <properties>
    <module.name>org.gridsieve.solver.cplex</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-solver-tck</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-solver-highs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
