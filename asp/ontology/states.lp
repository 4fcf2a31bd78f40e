% What characters can be and have. A property or a prop that is not listed here needs no declaration.
%
%   isA(State, Wider)      it meets a need for the wider one
%   earned(State)          a retelling adds it only as the effect of an action
%   lasting(Property)      a retelling does not undo it to let someone act
%   harm(Property)         an action's replacement need not cause it, and may
%   disables(Property)     whoever has it cannot act
%   confines(Property)     a retelling does not move whoever has it

earned(dead; defeated; asleep; cursed; blessed; captive; married; wounded; blind; hurt).
lasting(dead).
harm(dead; wounded; blind; hurt).
disables(dead; asleep).
confines(captive).

isA(dead, defeated).
isA((wounded; blind), hurt).

isA((sword; knife; dagger; axe; laser_sword), blade).
isA(laser_cutter, axe).
isA((crossbow; musket; blaster), bow).
isA((spindle; thorn; pin; sleep_dart), needle).
isA((amulet; talisman; signal_beacon), charm).
isA((staff; remote_control), wand).
isA((apple; bread; cake; herb; ration_pack), food).
isA(tangle_net, net).  isA(tether, rope).  isA(keycard, key).

wording(gets, ("found {thing}"; "picked up {thing}")).
wording(gets(blade), "took up {thing}").
wording(loses, "{was} {property} no longer").
wording(drops, "lost {their} {prop}").
wording(gains, "became {property}").
wording(stays, "{was} {property} for a long time").

wording(gains(asleep), "fell fast asleep").           wording(loses(asleep), "woke up").
wording(stays(asleep), "lay sleeping").
wording(gains(dead), "died").                         wording(loses(dead), "came back to life").
wording(gains(defeated), "{was} beaten at last").
wording(gains(captive), "{was} taken prisoner").      wording(loses(captive), "slipped free").
wording(gains(cursed), "fell under a curse").         wording(loses(cursed), "felt the curse lift").
wording(gains(wounded), "{was} badly hurt").          wording(loses(wounded), "grew well again").
wording(gains(blind), "lost {their} sight").          wording(loses(blind), "could see again").
wording(gains(afraid), "grew afraid").                wording(loses(afraid), "took heart").
wording(gains(hungry), "grew very hungry").
wording(gains(angry), "flew into a rage").
wording(gains(brave), "plucked up {their} courage").
wording(gains(clever), "thought of a clever plan").
wording(gains(distracting), "started such a commotion that no one knew where to look").
wording(gains(ruthless), "hardened {their} heart").
wording(gains(lonely), "grew lonely").
wording(gains(ashamed), "began to feel ashamed").
wording(gains(happy), "{was} as happy as could be").
wording(gains(haunted), "never slept soundly again").
wording(gains(in_love), "fell in love").
wording(gains(ill), "fell ill").
wording(gains(old), "grew old").                      wording(gains(young), "grew young again").
wording(gains(sad), "grew sad").                      wording(loses(sad), "cheered up").
wording(gains(rich), "grew rich").                    wording(gains(poor), "fell on hard times").

% What is told after an action that has this effect.
wording(leaves(defeated), ("never troubled anyone again"; "could do no more harm")).
