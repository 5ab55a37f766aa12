/**
 * Properties that only our own code reads. The ES module build shortens them, which a user's minifier
 * cannot do. Never list a name that users, React, Angular or the DOM also use:
 * test/package/internalNames.e2e.js checks that.
 */
exports.INTERNAL_NAMES = `
  afterCommit app applyChanges branch broken changed check commit compare config container copy deliver deliverErrors
  depth differs digestLater digestOwed dismiss dismissed draw drawContent drawn enqueue evaluate expression
  fail failure fallbackShown fallbackThrew glance group holders home invalidate islands items label last leave leaving
  levelsBelow list members model objects once open options owned parts pending queue queued reader readers record
  relays release renderRoot report reportBinding reportThrow rerecord root rootContent schedule scheduled scheduler
  seen settle settled settling show showProps snapshot sources sourceText stale start steady take tape tracker tree
  unmounted unwatch view volatile warned watches wrap wrapList write
`.match(/\w+/g);
