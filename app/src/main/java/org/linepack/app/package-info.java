/** The program: its entry point, and the library API that plans and replays a day in one call. */
package org.linepack.app;
