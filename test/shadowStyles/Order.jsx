import { Global, keyframes } from '@emotion/react';
import Autocomplete from '@mui/material/Autocomplete';
import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import MenuItem from '@mui/material/MenuItem';
import TextField from '@mui/material/TextField';
import Tooltip from '@mui/material/Tooltip';
import { useRootContainers } from 'ngreact-islands/element';
import { useState } from 'react';
import Select from 'react-select';
import { Styled } from './Styled';

const FRUITS = ['Apple', 'Pear', 'Plum'];
const fade = keyframes({ from: { opacity: 0.5 }, to: { opacity: 0.5 } });
const note = (value) => window.log.push(value);

function Picker(props) {
  const { popups } = useRootContainers();
  return <Select {...props} menuPortalTarget={popups} menuPosition="fixed" />;
}

const Size = ({ className }) => (
  <TextField select className={className} label="Size" defaultValue="S" onChange={(event) => note(event.target.value)}>
    {['S', 'M', 'L'].map((size) => (
      <MenuItem key={size} value={size}>
        {size}
      </MenuItem>
    ))}
  </TextField>
);

function OrderForm({ children }) {
  const [open, setOpen] = useState(false);
  return (
    <div style={{ display: 'grid', gap: 12, padding: 12 }}>
      <Global styles={{ '.global': { color: 'rgb(4, 5, 6)', animation: `${fade} 1s infinite` } }} />
      <Tooltip title="Opens a dialog" enterDelay={0} disableInteractive>
        <Button className="open" variant="contained" onClick={() => setOpen(true)}>
          Order
        </Button>
      </Tooltip>
      <Size className="size" />
      <Autocomplete
        options={FRUITS}
        onChange={(_event, fruit) => note(fruit)}
        renderInput={(params) => <TextField {...params} className="fruit" label="Fruit" />}
      />
      <Picker
        classNamePrefix="picker"
        options={FRUITS.map((label) => ({ label, value: label }))}
        onChange={({ label }) => note(label)}
      />
      <span className="global">Global</span>
      {children}
      <Dialog open={open} onClose={() => setOpen(false)}>
        <TextField className="name" label="Name" margin="normal" autoFocus />
        <TextField className="street" label="Street" margin="normal" />
        <Button className="done" onClick={() => (note('done'), setOpen(false))}>
          Done
        </Button>
      </Dialog>
    </div>
  );
}

export const Order = (props) => (
  <Styled>
    <OrderForm {...props} />
  </Styled>
);
