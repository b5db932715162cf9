const cleanUps = [];

/** As `onTestFinished`, for what all the tests of one file share. */
export function onFileFinished(cleanUp) {
  cleanUps.push(cleanUp);
}

export async function finishFile() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}
