<?xml version="1.0" encoding="UTF-8"?>
<!-- Only a list: each plugin has a pom of its own, so that its folder can be copied anywhere. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>example-plugins</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <modules>
    <module>u1</module>
    <module>su4</module>
    <module>honeycomb</module>
    <module>chord</module>
    <module>variational</module>
  </modules>
</project>
