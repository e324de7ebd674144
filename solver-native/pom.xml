<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gridsieve</groupId>
    <artifactId>gridsieve-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>gridsieve-solver-native</artifactId>
  <description>What the backends with a bundled native library share.</description>

  <properties>
    <module.name>org.gridsieve.natives</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gridsieve</groupId>
      <artifactId>gridsieve-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>
</project>
