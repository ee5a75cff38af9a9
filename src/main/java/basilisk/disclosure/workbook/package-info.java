/** Lays the templates out as a workbook. */
package basilisk.disclosure.workbook;
