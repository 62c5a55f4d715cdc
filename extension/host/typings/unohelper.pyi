from typing import Tuple


class Base:
    ...


class ImplementationHelper:
    def addImplementation(self, ctor: type, implementationName: str, serviceNames: Tuple[str, ...]) -> None: ...
