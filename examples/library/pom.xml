<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>scalar-glueball</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-engine</artifactId>
      <version>1.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-gauge-su3</artifactId>
      <version>1.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-lattice-3d</artifactId>
      <version>1.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.glueball</groupId>
      <artifactId>glueball-strategies</artifactId>
      <version>1.4.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>java</executable>
          <arguments>
            <argument>-cp</argument>
            <classpath/>
            <argument>org.example.library.ScalarGlueball</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
