import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { Component, input } from '@angular/core';
import { log, type User } from './probe';

@Component({
  selector: 'app-row-menu',
  imports: [CdkMenu, CdkMenuItem, CdkMenuTrigger],
  template: `
    <button class="more" [cdkMenuTriggerFor]="menu">More</button>
    <ng-template #menu>
      <div cdkMenu>
        <button class="delete" cdkMenuItem (cdkMenuItemTriggered)="log('delete', user())">Delete</button>
      </div>
    </ng-template>
  `,
})
export class RowMenu {
  readonly user = input.required<User>();
  readonly log = log;
}
