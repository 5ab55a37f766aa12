/**
 * Properties that only our own code reads. The ES module build shortens them, which a user's minifier
 * cannot do. Never list a name that users, React, Angular or the DOM also use:
 * test/package/internalNames.e2e.js checks that.
 */
exports.INTERNAL_NAMES = `
  afterCommit app applyChanges branch broken changed check compare deliverErrors depth differs
  digestLater digestOwed dismiss dismissed draw drawn enqueue evaluate expression fail failure group holders
  invalidate islands items leave leaving levelsBelow members model objects owned parts
  queue queued fallbackShown fallbackThrew glance once sourceText errors takeNote showProps drawContent renderRoot rootContent deliver findsNothing watches readers record relays release report reportBinding reportThrow rerecord resting schedule
  scheduled scheduler seen settle settled settling show snapshot stale steady take tape tracker tree unmounted
  unwatch view volatile warned wrap wrapList write copy list commit container label root config last pending reader open start options home
`.match(/\w+/g);
