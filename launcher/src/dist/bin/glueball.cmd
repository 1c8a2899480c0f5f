@echo off
rem Starts Glueball. JAVA_HOME chooses the JDK; GLUEBALL_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if exist "%~dp0..\spark\" set "JARS=%JARS%;%~dp0..\spark\*"
set "VECTOR="
set "SAMPLES="
for %%c in (simulate run) do if /i "%~1"=="%%c" set "SAMPLES=1"
for %%a in (%*) do if /i "%%~a"=="--precision" set "SAMPLES=1"
for %%a in (%*) do if /i "%%~a"=="smeared" set "SAMPLES=1"
for %%a in (%*) do if /i "%%~a"=="--method" set "SAMPLES=1"
if defined SAMPLES if not defined GLUEBALL_PLAIN set "VECTOR=--add-modules=jdk.incubator.vector -XX:ObjectAlignmentInBytes=64 -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
rem The user's own collector or share of the memory wins.
set "GIVEN=- %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %GLUEBALL_OPTS%"
set "GIVEN=%GIVEN:"=%"
set "COLLECTOR=-XX:+UseParallelGC"
for %%c in (Serial G1 Z Shenandoah Epsilon) do echo "%GIVEN%" | findstr /c:"+Use%%cGC" >nul && set "COLLECTOR="
set "MEMORY=-XX:MaxRAMPercentage=65"
if not "%GIVEN:MaxRAMPercentage=%"=="%GIVEN%" set "MEMORY="
"%JAVA%" %VECTOR% %COLLECTOR% %MEMORY% -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr ^
  -XX:MaxInlineLevel=6 -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 ^
  -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  %GLUEBALL_OPTS% -cp "%JARS%" org.glueball.launcher.Main %*
exit /b %ERRORLEVEL%
