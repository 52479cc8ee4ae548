<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.arion4j</groupId>
    <artifactId>arion4j</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tornado-kernels</artifactId>
  <description>The tape, operator rules, McCormick and PDLP kernels, and the devices that run them</description>

  <properties>
    <shaded.package>io.arion4j.kernels.shaded</shaded.package>
    <commons-math.version>3.6.1</commons-math.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>${commons-math.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The TornadoVM adapter. The tests then run on the SDK's JVM flags, with its old Commons Math patched. -->
    <profile>
      <id>tornado</id>
      <activation>
        <property>
          <name>env.TORNADOVM_HOME</name>
        </property>
      </activation>
      <properties>
        <test.jvm.flags>"@${env.TORNADOVM_HOME}/tornado-argfile" -Djdk.graal.MethodInlineBailoutLimit=0 --sun-misc-unsafe-memory-access=allow --patch-module "commons.math3=${settings.localRepository}/org/apache/commons/commons-math3/${commons-math.version}/commons-math3-${commons-math.version}.jar"</test.jvm.flags>
      </properties>
      <build>
        <resources>
          <resource>
            <directory>src/main/resources</directory>
          </resource>
          <resource>
            <directory>src/tornado/resources</directory>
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
                    <root>${project.basedir}/src/tornado/java</root>
                  </compileSourceRoots>
                  <!-- As a module rather than a dependency, so that nothing ever tries to fetch or package it. -->
                  <compilerArgs combine.children="append">
                    <arg>--module-path=${env.TORNADOVM_HOME}/share/java/tornado/tornado-api-5.2.0-jdk25.jar</arg>
                    <arg>--add-modules=tornado.api</arg>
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
