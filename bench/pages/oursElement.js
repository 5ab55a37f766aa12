import { toElement } from 'ngreact-islands/element';
import { enter } from './elements.jsx';

enter(toElement);
