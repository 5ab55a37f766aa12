import Autocomplete from '@mui/material/Autocomplete';
import Checkbox from '@mui/material/Checkbox';
import TextField from '@mui/material/TextField';
import React from 'react';
import Select from 'react-select';
import { showForm } from './form';

const FRUITS = ['apple', 'pear'];
const OPTIONS = FRUITS.map((label) => ({ label, value: label }));

const Fruit = (props) => (
  <Autocomplete {...props} options={FRUITS} disablePortal renderInput={(params) => <TextField {...params} />} />
);

const CONTROLS = {
  select: [(props) => <Select {...props} options={OPTIONS} />, { disabled: 'isDisabled', empty: null }],
  autocomplete: [Fruit, { empty: null, read: (_event, value) => value }],
  'autocomplete without read': [Fruit, { empty: null }],
  checkbox: [Checkbox, { value: 'checked', empty: false }],
};

window.show = ({ control, shadow, ...markup }) => {
  const [Component, modelProps] = CONTROLS[control];
  return showForm(Component, { shadow, modelProps, props: [] }, markup);
};
