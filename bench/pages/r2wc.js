import r2wc from '@r2wc/react-to-web-component';
import { enter } from './elements.jsx';

enter(r2wc);
