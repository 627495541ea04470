// The sections about the elements. What a class cannot declare, such as a slot, comes from the tags of its JSDoc.
import { docOf } from './jsdoc.js';
import { code, table } from './markdown.js';
import { byName, declaredMembers, methodTable, propertyTable } from './members.js';

const WHOLE = ['BinderListCore', 'BinderList'];
const CORE = ['BinderListCore'];
const ITEM = ['recycler/rows/views/binder-item#BinderItem'];

const docOfClass = (project, name) => docOf(...project.find(name).declarations);

/** The tags of one name, such as `fires`, of the given classes. */
export function tagsOf(project, tag, classes = WHOLE) {
  return classes.flatMap((name) => docOfClass(project, name).named(tag)).toSorted(byName);
}

export function elementMembers(project, name = 'BinderList') {
  return declaredMembers(project, project.find(name)).toSorted(byName);
}

function tagTable(page, tag, classes) {
  return table(
    tagsOf(page.project, tag, classes).map(({ name, type, default: fallback, text }) => ({
      Name: code(name) || '(default)',
      Value: code(type),
      Default: code(fallback),
      Description: page.describe(`@${tag} ${name}`, text),
    })),
  );
}

const block = (heading, render) => ({ heading, level: 2, render });

export const elementSections = (project) => [
  block('Properties', (page) => [propertyTable(page, 'BinderList', elementMembers(project))]),
  block('Methods', (page) => [methodTable(page, 'BinderList', elementMembers(project))]),
  block('Attributes without a property', (page) => [tagTable(page, 'attr')]),
  block('Slots', (page) => [tagTable(page, 'slot')]),
  block('Parts', (page) => [tagTable(page, 'csspart')]),
  block('Custom properties', (page) => [tagTable(page, 'cssprop')]),
  block('Attributes of `<binder-item>`', (page) => [
    page.describe('BinderItem', docOfClass(project, ITEM[0]).text),
    tagTable(page, 'attr', ITEM),
  ]),
  block('Data attributes in rows', (page) => [tagTable(page, 'rowAttr')]),
  block('Data attributes of `<template>`', (page) => [tagTable(page, 'templateAttr')]),
];

/** The entry of the core, which names its members. They are described with those of the whole element. */
export function coreEntry(project) {
  const [name] = CORE;
  const members = elementMembers(project, name);
  const names = {
    Properties: members.filter(({ isMethod }) => !isMethod).map((member) => member.name),
    Methods: members.filter(({ isMethod }) => isMethod).map((member) => `${member.name}()`),
    ...Object.fromEntries(
      Object.entries({ Events: 'fires', Slots: 'slot', Parts: 'csspart', 'Custom properties': 'cssprop' }).map(
        ([kind, tag]) => [kind, tagsOf(project, tag, CORE).map((each) => each.name)],
      ),
    ),
  };
  const render = (page) => [
    page.describe(name, docOfClass(project, name).text),
    table(Object.entries(names).map(([Kind, all]) => ({ Kind, 'The core has': page.prose(all.map(code).join(', ')) }))),
  ];
  return [{ heading: name, level: 3, symbols: [project.find(name)], mention: name, render }];
}
