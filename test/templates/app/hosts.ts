import { Component, Directive, Input } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import Autocomplete from '@mui/material/Autocomplete';
import Button from '@mui/material/Button';
import TextField from '@mui/material/TextField';
import { ReactComponent } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';
import type { ComponentType } from 'react';
import Select, { type ActionMeta } from 'react-select';
import * as components from './components';
import type { Moon } from './components';

@Directive()
class Fields {
  c = { ...components, Autocomplete, Button, Select, TextField, MoonList: components.List<Moon> };
  control = new FormControl('');
  moon: Moon = { name: 'Io' };
  moons = [this.moon];
  names = { value: 'picked', onChange: 'onPick' } as const;
  anyNames = { value: 'picked', onChange: 'onPick' };
  nameOf = (moon: Moon) => moon.name;
  shout = (text: string) => text.toUpperCase();
  select = (moon: Moon | null, meta: ActionMeta<Moon>) => [moon, meta];
  second = (_event: unknown, moon: Moon) => moon;
}

@Component({ imports: [ReactComponent, ReactValueAccessor, ReactiveFormsModule], templateUrl: 'valid.html' })
export class Valid extends Fields {}

@Component({ imports: [ReactComponent, ReactValueAccessor, ReactiveFormsModule], templateUrl: 'invalid.html' })
export class Invalid extends Fields {}

@Component({ imports: [ReactComponent], template: '<react-component [component]="component" [props]="props" />' })
export class GenericHost<P> {
  @Input() component!: ComponentType<P>;
  @Input() props!: P;
}
