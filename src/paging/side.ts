/** An end of the loaded items, named after the load that extends it. */
export type Side = 'prepend' | 'append';
