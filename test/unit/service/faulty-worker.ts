export default async function work({ name }) {
  if (name === 'exit') process.exit(1);
  if (name === 'throw later') await new Promise(() => setTimeout(() => JSON.parse('{')));
  while (name === 'spin');
  return { result: name };
}
