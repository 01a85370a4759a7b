package org.gridpanel.files;

/**
 * Where a row holds one answer: in one column, or with its ends in two.
 *
 * @param expert whose it is, where the header says; else empty
 * @param criterion what it is about, where the header says; else empty
 */
record Slot(String expert, String criterion, int lower, int upper) {}
