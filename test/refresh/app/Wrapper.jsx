import { Salutation } from './Salutation.mjs';

export function Wrapper({ children }) {
  return <Salutation value={'Hello'.trim()}>{children}</Salutation>;
}
