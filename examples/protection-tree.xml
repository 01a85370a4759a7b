<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <define-fault-tree name="protection">
    <label>An invented example: two relays on one battery.</label>
    <define-gate name="no-trip">
      <and>
        <gate name="main-fails"/>
        <gate name="backup-fails"/>
      </and>
    </define-gate>
    <define-gate name="main-fails">
      <or>
        <basic-event name="main-relay"/>
        <basic-event name="battery"/>
      </or>
    </define-gate>
    <define-gate name="backup-fails">
      <or>
        <basic-event name="backup-relay"/>
        <basic-event name="battery"/>
        <house-event name="backup-out-of-service"/>
      </or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="main-relay"><float value="0.01"/></define-basic-event>
    <define-basic-event name="backup-relay"><float value="0.02"/></define-basic-event>
    <define-basic-event name="battery"><float value="0.001"/></define-basic-event>
    <define-house-event name="backup-out-of-service"><constant value="false"/></define-house-event>
  </model-data>
</opsa-mef>
