import { Feed } from './Feed';

export default async function Page({ searchParams }) {
  return <Feed name={(await searchParams).case} />;
}
