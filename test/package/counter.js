/** Clicks the island of app/start.mjs, and expects React and AngularJS both to show it. */
exports.expectCounterWorks = async (page, reactMajor) => {
  await page.click('button');
  expect(await page.textContent('#app')).toMatch(new RegExp(`^${reactMajor}\\.\\d+\\.\\d+: 1 1$`));
};
