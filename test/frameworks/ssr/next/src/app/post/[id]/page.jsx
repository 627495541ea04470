'use client';
import { BinderList } from 'binder-list/react';
import { useParams } from 'next/navigation';

export default function Page() {
  return (
    <>
      <h1>Post {useParams().id}</h1>
      <BinderList id="tags" items={['red', 'green']} selection="multiple">
        {(tag) => <p>{tag}</p>}
      </BinderList>
    </>
  );
}
