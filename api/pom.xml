<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.glueball</groupId>
    <artifactId>glueball-parent</artifactId>
    <version>1.4.0</version>
  </parent>
  <artifactId>glueball-api</artifactId>
  <name>Glueball API</name>

  <properties>
    <!-- The contract tests are a product, so even a quick build compiles them. -->
    <skip.test.compilation>false</skip.test.compilation>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>contracts</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>org/glueball/api/contract/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
