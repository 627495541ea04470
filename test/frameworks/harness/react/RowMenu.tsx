import * as Menu from '@radix-ui/react-dropdown-menu';
import { log, type User } from './probe';

export function RowMenu({ user }: { user: User }) {
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="more">More</Menu.Trigger>
      <Menu.Portal>
        <Menu.Content>
          <Menu.Item className="delete" onSelect={() => log('delete', user)}>
            Delete
          </Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
