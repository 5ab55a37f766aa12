/** The message of what a task throws or rejects with. */
export async function messageOf(task) {
  try {
    await task();
    return 'no error';
  } catch (error) {
    return error.code ? `${error.code} ${error.message}` : error.message;
  }
}
