<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.glueball</groupId>
    <artifactId>glueball-parent</artifactId>
    <version>1.4.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>glueball-descriptions</artifactId>
  <name>Glueball groups and lattices as text</name>

  <dependencies>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
  </dependencies>
</project>
