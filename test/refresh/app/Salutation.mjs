import { createContext } from 'react';

export const Salutation = createContext('No wrapper');
