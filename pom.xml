<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.viblang</groupId>
  <artifactId>vib</artifactId>
  <version>1.1.0</version>
  <name>vib</name>
  <description>A language and command-line tool for the vibrations of disordered mechanical systems.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <test.options>@src/package/jvm.options --add-modules=jdk.incubator.vector -Djava.awt.headless=true -XX:+UseSerialGC -Xmn256m
      -XX:+UnlockDiagnosticVMOptions -XX:CompilerDirectivesFile=src/test/compiler-directives.json -XX:-DisplayVMOutput</test.options>
    <!-- Test classes are dealt out to this many JVMs. -->
    <forkCount>2</forkCount>
    <failsafe.runOrder>alphabetical</failsafe.runOrder>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Not "release": newer JDKs then hide classes that the Vector API extends. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <build.folder>${project.basedir}/target</build.folder>
    <notices.folder>${project.build.outputDirectory}/META-INF/third-party</notices.folder>
    <antlr.version>4.13.2</antlr.version>
    <ejml.version>0.46.1</ejml.version>
    <graal.version>25.0.5</graal.version>
    <jline.version>4.6.0</jline.version>
    <!-- Records that carry numerical arrays are never compared or hashed. -->
    <errorprone>-Xplugin:ErrorProne -Xep:ArrayRecordComponent:OFF -XepExcludedPaths:.*/generated-sources/.*</errorprone>
    <nullaway>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.viblang -XepOpt:NullAway:UnannotatedSubPackages=org.viblang.syntax.generated</nullaway>
  </properties>

  <dependencies>
    <dependency><groupId>org.antlr</groupId><artifactId>antlr4-runtime</artifactId><version>${antlr.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-zdense</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-dsparse</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.graalvm.polyglot</groupId><artifactId>polyglot</artifactId><version>${graal.version}</version></dependency>
    <dependency><groupId>org.graalvm.truffle</groupId><artifactId>truffle-api</artifactId><version>${graal.version}</version></dependency>
    <dependency><groupId>org.graalvm.js</groupId><artifactId>js-language</artifactId><version>${graal.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId><version>1.5.6</version></dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId><artifactId>batik-awt-util</artifactId><version>1.20</version>
      <!-- Colour profiles and image codecs, which its AbstractGraphics2D does not load. -->
      <exclusions><exclusion><groupId>org.apache.xmlgraphics</groupId><artifactId>xmlgraphics-commons</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></dependency>
    <!-- The DejaVu fonts, and no code. -->
    <dependency><groupId>net.sf.jasperreports</groupId><artifactId>jasperreports-fonts</artifactId><version>7.0.6</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><version>1.7</version></dependency>
    <!-- Only Levenberg–Marquardt and the SVD, whose bits do not vary between machines. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>us.hebi.matlab.mat</groupId><artifactId>mfl-core</artifactId><version>0.5.15</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.22.1</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.jline</groupId><artifactId>jline-reader</artifactId><version>${jline.version}</version></dependency>
    <dependency><groupId>org.jline</groupId><artifactId>jline-terminal-jni</artifactId><version>${jline.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.lsp4j</groupId><artifactId>org.eclipse.lsp4j</artifactId><version>0.24.0</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>

    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.4</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>test</scope></dependency>
    <!-- An independent reference only: it calls Math, whose last bit differs between machines. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-distribution</artifactId><version>1.2</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <directory>${build.folder}</directory>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes><include>**/version.properties</include></includes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <excludes><exclude>**/version.properties</exclude></excludes>
      </resource>
      <resource>
        <directory>stdlib</directory>
        <targetPath>stdlib</targetPath>
      </resource>
      <!-- vib submit reads the options from the jar, so that it needs no launcher. -->
      <resource>
        <directory>src/package</directory>
        <includes><include>jvm.options</include></includes>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <configuration><propertiesEncoding>UTF-8</propertiesEncoding></configuration>
      </plugin>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <version>${antlr.version}</version>
        <configuration>
          <sourceDirectory>grammar</sourceDirectory>
          <outputDirectory>${project.build.directory}/generated-sources/antlr4/org/viblang/syntax/generated</outputDirectory>
          <arguments><argument>-package</argument><argument>org.viblang.syntax.generated</argument></arguments>
          <listener>false</listener>
          <visitor>true</visitor>
          <treatWarningsAsErrors>true</treatWarningsAsErrors>
        </configuration>
        <executions><execution><goals><goal>antlr4</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <compilerArgs>
            <!-- Plain string concatenation starts faster than the invokedynamic form. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>${test.options} -Xmx4g</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/vib.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/native-image/**</exclude>
                    <!-- These would read as vib's own licence. META-INF/third-party has them, library by library. -->
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/*NOTICE*</exclude>
                    <exclude>about.html</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>net.sf.jasperreports:jasperreports-fonts</artifact>
                  <includes>
                    <include>**/DejaVuSans.ttf</include>
                    <include>**/DejaVuSans-Oblique.ttf</include>
                    <include>**/DejaVuSans-Bold.ttf</include>
                    <include>**/dejavu/LICENSE</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.viblang.cli.Main</mainClass>
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                    <Add-Exports>java.base/jdk.internal.module</Add-Exports>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- After the shade plugin, whose jar it packs. -->
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors><descriptor>src/package/archive.xml</descriptor></descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions><execution><phase>package</phase><goals><goal>single</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>${test.options}</argLine>
          <systemPropertyVariables><vib.jar>${project.build.directory}/vib.jar</vib.jar></systemPropertyVariables>
        </configuration>
        <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher's build: no tests, no lint, and a folder of its own so that no unlinted class counts as checked. -->
    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <properties>
        <build.folder>${project.basedir}/target/quick</build.folder>
        <maven.test.skip>true</maven.test.skip>
        <assembly.skipAssembly>true</assembly.skipAssembly>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append"><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version><scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- The benchmarks are linted with the tests, and not run. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <id>benchmarks</id>
                <goals><goal>add-test-source</goal></goals>
                <configuration><sources><source>src/bench/java</source></sources></configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.5.1</version>
            <configuration>
              <java>
                <includes><include>src/**/*.java</include></includes>
                <palantirJavaFormat><version>2.90.0</version></palantirJavaFormat>
              </java>
            </configuration>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <!-- Third-party notices, for the jar and the archive: a list of the libraries, and the texts that they ship. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <!-- The last that runs on Maven 3.8. -->
            <version>2.7.1</version>
            <configuration>
              <outputDirectory>${notices.folder}</outputDirectory>
              <thirdPartyFilename>README.txt</thirdPartyFilename>
              <fileTemplate>${project.basedir}/src/package/third-party.ftl</fileTemplate>
              <includedScopes>compile,runtime</includedScopes>
              <failOnMissing>true</failOnMissing>
              <force>true</force>
            </configuration>
            <executions><execution><phase>prepare-package</phase><goals><goal>add-third-party</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals><goal>unpack-dependencies</goal></goals>
                <configuration>
                  <outputDirectory>${notices.folder}</outputDirectory>
                  <includeScope>runtime</includeScope>
                  <includes>%regex[(?i).*(licen[cs]e|notice|copying|about.html).*]</includes>
                  <excludes>**/*.class</excludes>
                  <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
                  <overWriteReleases>true</overWriteReleases>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- JDK 17 cannot silence "using incubating module", and warnings are errors. So javac is given a copy of the
               Vector API's classes and not the module. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <id>vector-api</id>
                <phase>generate-sources</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/jimage</executable>
                  <arguments>
                    <argument>extract</argument>
                    <argument>--dir=${project.build.directory}/jdk</argument>
                    <argument>--include=regex:/jdk.incubator.vector/jdk/.*</argument>
                    <argument>${java.home}/lib/modules</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <executable>${java.home}/bin/javac</executable>
              <fork>true</fork>
              <compilerArgs combine.children="append">
                <arg>-Werror</arg>
                <arg>-Xlint:all,-processing,-options,-path</arg>
                <arg>--patch-module=java.base=${project.build.directory}/jdk/jdk.incubator.vector</arg>
                <arg>--add-exports=java.base/jdk.incubator.vector=ALL-UNNAMED</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-J-XX:TieredStopAtLevel=1</arg>
                <arg>-J-XX:+UseParallelGC</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.12.10</version></path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append"><arg>${errorprone} ${nullaway}</arg></compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append"><arg>${errorprone} -Xep:NullAway:OFF</arg></compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The kernels beside plain EJML: mvn -Dquick -Pbench compile exec:exec -Djmh="Products -p size=256" -->
    <profile>
      <id>bench</id>
      <properties>
        <build.folder>${project.basedir}/target/bench</build.folder>
        <jmh>org.viblang.bench</jmh>
      </properties>
      <dependencies>
        <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals><goal>add-source</goal></goals>
                <configuration><sources><source>src/bench/java</source></sources></configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <commandlineArgs>-classpath %classpath org.openjdk.jmh.Main -foe true ${jmh}</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
