@echo off
rem Runs Nestline. JAVA_HOME picks the Java. JAVA_OPTS adds JVM options, such as -Xmx512m.
setlocal
set "APP=%~dp0..\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
    echo nestline: cannot find Java. Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
    exit /b 1
)
set "OPTIONS=-Dfile.encoding=UTF-8 -Xlog:disable -Xlog:all=warning:stderr"
rem The JVM refuses two collectors, so the user's choice wins.
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use.*GC" >nul || set "OPTIONS=%OPTIONS% -XX:+UseParallelGC"

if "%~1"=="serve" goto service
if "%~1"=="demo" goto service
"%JAVA%" %OPTIONS% %JAVA_OPTS% -cp "%APP%\app\nestline.jar;%APP%\lib\main\*;%APP%\lib\boot\*" io.nestline.cli.Main %*
exit /b %ERRORLEVEL%

:service
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%APP%\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
