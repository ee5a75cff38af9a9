/** The Pillar 3 templates as data, gathered while a book is calculated. */
package basilisk.disclosure;
