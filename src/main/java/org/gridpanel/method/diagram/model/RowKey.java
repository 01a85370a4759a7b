package org.gridpanel.method.diagram.model;

/** One row of one node's table, both counted from 0. */
public record RowKey(int node, int row) {}
