/** A pack as a workbook that people edit, and the way back. */
package basilisk.authoring.workbook;
