package org.gridpanel.panel.archive;

import java.util.List;
import java.util.function.Consumer;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.study.StudyRecord;

/**
 * What the tables held of one study at one moment.
 *
 * @param entries are read only as they are needed
 * @param checks each holds one feature's rows against the record; none if only the trail was read
 */
public record StoredStudy(
    StudyView view,
    ChainLink.Head head,
    Iterable<TrailEntry> entries,
    List<SignedHead> signatures,
    List<Consumer<StudyRecord>> checks) {}
