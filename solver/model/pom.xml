<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.glueball</groupId>
    <artifactId>glueball-parent</artifactId>
    <version>1.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>glueball-model</artifactId>
  <name>Glueball model of results</name>

  <dependencies>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-theory</artifactId>
    </dependency>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-gauge-su2</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-gauge-su3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-lattice-2d</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-lattice-3d</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
