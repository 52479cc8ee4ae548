<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.arion4j</groupId>
    <artifactId>arion4j</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bnb</artifactId>
  <description>The Java API, presolve, bounding and branch-and-bound search</description>

  <dependencies>
    <dependency>
      <groupId>io.arion4j</groupId>
      <artifactId>tornado-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The GLPK adapter. GLPK itself is under the GPL, and is never bundled. -->
    <profile>
      <id>glpk</id>
      <activation>
        <file>
          <exists>/usr/share/java/glpk-java.jar</exists>
        </file>
      </activation>
      <build>
        <resources>
          <resource>
            <directory>src/main/resources</directory>
          </resource>
          <resource>
            <directory>src/glpk/resources</directory>
          </resource>
        </resources>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/src/main/java</root>
                    <root>${project.basedir}/src/glpk/java</root>
                  </compileSourceRoots>
                  <!-- As a module rather than a dependency, so that nothing ever tries to fetch or package it. -->
                  <compilerArgs combine.children="append">
                    <arg>--module-path=/usr/share/java/glpk-java.jar</arg>
                    <arg>--add-modules=glpk.java</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
