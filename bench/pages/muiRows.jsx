// Rows of a real component library, whose own work is the same under every bridge.
import Avatar from '@mui/material/Avatar';
import Button from '@mui/material/Button';
import Checkbox from '@mui/material/Checkbox';
import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import React from 'react';

export const MUI_ROWS = {
  name: 'listRow',
  size: 500,
  height: 48,
  props: ['parcel', 'onOpen'],
  View: ({ parcel, onOpen }) => (
    <Stack direction="row" spacing={2}>
      <Checkbox checked={parcel.count % 2 === 1} onChange={onOpen} />
      <Avatar>{parcel.buyer[0]}</Avatar>
      <Typography>{parcel.code}</Typography>
      <Chip label={parcel.count} />
      <Button onClick={onOpen}>Open</Button>
    </Stack>
  ),
  textOf: ({ buyer, code, count }) => `${buyer[0]}${code}${count}Open`,
};
