@echo off
rem Runs Thalweg. In a checkout it builds first, if the jar is missing or older than the sources. Reads JAVA_HOME and JAVA_OPTS.
setlocal
set "THALWEG_ROOT=%~dp0"
set "JAR=%THALWEG_ROOT%app\target\thalweg.jar"
set "PROFILE="
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"

rem A batch computes in other processes. Its own brief work is done sooner without the optimising compiler.
set "COMPILER="
if "%~1"=="batch" set "COMPILER=-XX:TieredStopAtLevel=1"

if not exist "%THALWEG_ROOT%lib\thalweg.jar" goto scan
set "JAR=%THALWEG_ROOT%lib\thalweg.jar"
goto run

rem Only a command that asks for Spark builds and loads it. An equals sign parts arguments, as a space does.
:scan
if "%~1"=="--spark" set "PROFILE=-Pcluster"
shift /1
if not "%~1"=="" goto scan
if defined PROFILE set "JAR=%THALWEG_ROOT%cluster\target\thalweg-spark.jar"

if not exist "%JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:THALWEG_ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main, cases | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Thalweg... 1>&2
if exist "%JAR%" del "%JAR%"
pushd "%THALWEG_ROOT%"
call mvn -q -Dquick -DskipTests %PROFILE% package 1>&2
set "BUILD_STATUS=%ERRORLEVEL%"
popd
if "%BUILD_STATUS%"=="0" goto run
if exist "%JAR%" del "%JAR%"
echo error: the build failed. It needs Maven, a JDK of version 17 or later, and the network the first time. 1>&2
exit /b 1

:run
rem Java refuses to start with two collectors.
set "COLLECTOR=-XX:+UseParallelGC -XX:NewRatio=4"
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" %COLLECTOR% %COMPILER% -XX:InitialRAMPercentage=5 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
