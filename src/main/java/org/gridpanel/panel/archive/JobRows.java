package org.gridpanel.panel.archive;

/** A study's jobs. Their table is kept beside the registers', which studies know nothing of. */
public interface JobRows extends FeatureRows {}
