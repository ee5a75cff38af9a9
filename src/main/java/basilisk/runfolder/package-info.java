/** The folder that {@code run} writes, from which any of its figures can be explained later. */
package basilisk.runfolder;
