import '@angular/compiler';
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import Autocomplete from '@mui/material/Autocomplete';
import MenuItem from '@mui/material/MenuItem';
import TextField from '@mui/material/TextField';
import angular from 'angular';
import React from 'react';
import Select from 'react-select';
import 'ngreact-islands';
import { ReactComponent } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';

const MOONS = ['Io', 'Europa'];

const moonBox = (props) => <Autocomplete options={MOONS} renderInput={(all) => <TextField {...all} />} {...props} />;

/** Each is a component, and its `modelProps`. */
const CONTROLS = {
  'react-select': [
    (props) => <Select options={MOONS.map((value) => ({ value, label: value }))} {...props} />,
    { empty: null, disabled: 'isDisabled' },
  ],
  Autocomplete: [moonBox, { empty: null, read: (_event, value) => value }],
  'Autocomplete without read': [moonBox, { empty: null }],
  TextField: [TextField, { empty: '' }],
  'TextField as a select': [
    (props) => (
      <TextField select fullWidth {...props}>
        {MOONS.map((moon) => (
          <MenuItem key={moon} value={moon}>
            {moon}
          </MenuItem>
        ))}
      </TextField>
    ),
    { empty: '' },
  ],
};

/** Each starts a form, and gives the same three things to do with it. */
const HOSTS = {
  async Angular(View, modelProps) {
    const control = new FormControl(null);
    class Root {
      View = View;
      modelProps = modelProps;
      control = control;
    }
    Component({
      selector: 'main',
      imports: [ReactComponent, ReactValueAccessor, ReactiveFormsModule],
      template: '<react-component [component]="View" [modelProps]="modelProps" [formControl]="control" />',
    })(Root);
    await bootstrapApplication(Root);
    return { value: () => control.value, reset: () => control.reset(), disable: () => control.disable() };
  },
  AngularJS(View, modelProps) {
    const main = document.querySelector('main');
    main.innerHTML = '<my-field ng-model="value" ng-disabled="locked"></my-field>';
    angular.module('app', ['react']).directive('myField', ['reactDirective', (make) => make(View, [], { modelProps })]);
    const scope = angular.bootstrap(main, ['app']).get('$rootScope');
    return {
      value: () => scope.value ?? null,
      reset: () => scope.$apply('value = undefined'),
      disable: () => scope.$apply('locked = true'),
    };
  },
};

window.start = async (host, control) => {
  document.body.innerHTML = '<main></main>';
  window.form = await HOSTS[host](...CONTROLS[control]);
};
