@echo off
rem Runs Linepack. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx8g.
setlocal DisableDelayedExpansion

set "LINEPACK_JAVA=java.exe"
if defined JAVA_HOME set "LINEPACK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%LINEPACK_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo error: "%LINEPACK_JAVA%" was not found. Linepack needs Java 17 or later, on the PATH or in JAVA_HOME. 1>&2
exit /b 1

:run
"%LINEPACK_JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\linepack.jar" %*
exit /b %ERRORLEVEL%
