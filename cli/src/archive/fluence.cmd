@echo off
rem Runs Fluence from an unpacked archive. See docs/command-line.md.
setlocal

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" --list-modules >nul 2>&1
if errorlevel 1 goto no_java

set "options=--enable-native-access=ALL-UNNAMED -Djava.awt.headless=true -Djoml.nounsafe=true -XX:MaxRAMPercentage=85 -XX:+UseCondCardMark"
"%java%" --describe-module jdk.incubator.vector >nul 2>&1
if not errorlevel 1 set "options=%options% --add-modules jdk.incubator.vector"

rem Java refuses to start with two collectors.
set "given=- %FLUENCE_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "given=%given:"=%"
if "%given:GC=%"=="%given%" set "options=%options% -XX:+UseParallelGC"

set "classes=%~dp0..\lib\*"
if defined FLUENCE_CLASSPATH set "classes=%classes%;%FLUENCE_CLASSPATH%"
"%java%" %options% %FLUENCE_JAVA_OPTS% -cp "%classes%" dev.fluence.cli.Main %*
exit /b %errorlevel%

:no_java
echo fluence: found no recent Java; install Java 17 or later, and point JAVA_HOME at it 1>&2
exit /b 1
