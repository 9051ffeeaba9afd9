/** Mixed-integer linear programs, and their solution by HiGHS through its C API. It knows no gas and no power. */
package org.linepack.mip;
