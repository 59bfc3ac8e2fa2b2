/** Excel's .xlsx: a zip archive of XML files, in the format SpreadsheetML. */
@NullMarked
package org.viblang.data.workbook;

import org.jspecify.annotations.NullMarked;
