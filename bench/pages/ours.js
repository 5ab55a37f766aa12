import 'ngreact-islands';
import { asDirective, enter } from './angularjs.jsx';

enter({ modules: ['react'], register: asDirective, byValue: true, snapshots: true, hasOptions: true });
