<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gridsieve</groupId>
    <artifactId>gridsieve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gridsieve-api</artifactId>
  <description>A MILP model builder and the interface that solver backends implement.</description>

  <properties>
    <module.name>org.gridsieve.api</module.name>
  </properties>
</project>
