import { useContext } from 'react';
import { Salutation } from './Salutation.mjs';

export function Greeting({ name }) {
  const salutation = useContext(Salutation);
  return <p>{`${salutation}, ${name.trim()}`}</p>;
}
